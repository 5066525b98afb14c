"""What all algorithms share: the base class, parameters, inputs, outputs and feedback."""
