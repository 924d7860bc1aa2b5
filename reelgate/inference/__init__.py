"""Loading, caching and running ONNX models."""
