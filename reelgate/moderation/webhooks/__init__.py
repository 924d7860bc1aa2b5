"""Webhook endpoints, and sending the outbox to them."""
