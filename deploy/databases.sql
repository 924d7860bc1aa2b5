-- Runs once, on an empty Postgres. Neither Reelgate nor Temporal can open the other's databases.
\getenv reelgate_password DATABASE_PASSWORD
\getenv temporal_password TEMPORAL_PASSWORD

CREATE ROLE reelgate LOGIN PASSWORD :'reelgate_password';
CREATE ROLE temporal LOGIN PASSWORD :'temporal_password';

CREATE DATABASE reelgate OWNER reelgate;
CREATE DATABASE temporal OWNER temporal;
CREATE DATABASE temporal_visibility OWNER temporal;
REVOKE ALL ON DATABASE reelgate, temporal, temporal_visibility FROM PUBLIC;

-- Only a superuser may add pgvector.
\connect reelgate
CREATE EXTENSION vector;
