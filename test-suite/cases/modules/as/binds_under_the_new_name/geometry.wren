//@ module
class Parallelogram {}
