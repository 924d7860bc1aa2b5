"""ONNX picture classifiers that the operator adds."""
