"""What staff do to a whole account, and the reports and appeals that are about one."""
