"""Creates the tests' bucket if it is missing. Reelgate itself never makes one."""

import os

import boto3

bucket = os.environ["REELGATE_S3_BUCKET"]
s3 = boto3.client(
    "s3",
    endpoint_url=os.environ["REELGATE_S3_ENDPOINT"],
    aws_access_key_id=os.environ["REELGATE_S3_ACCESS_KEY"],
    aws_secret_access_key=os.environ["REELGATE_S3_SECRET_KEY"],
    region_name="us-east-1",
)
if bucket not in [entry["Name"] for entry in s3.list_buckets()["Buckets"]]:
    s3.create_bucket(Bucket=bucket)
