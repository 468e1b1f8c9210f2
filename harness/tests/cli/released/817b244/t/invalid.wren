//@ oops
