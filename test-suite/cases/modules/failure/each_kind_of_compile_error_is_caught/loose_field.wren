//@ module
_cargo = 1
