"""Reports, cases, decisions, appeals and strikes."""
