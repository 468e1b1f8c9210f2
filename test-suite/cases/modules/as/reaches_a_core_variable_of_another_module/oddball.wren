//@ module
Range = "stove"
