"""Converting and quantizing model weights without PyTorch."""
