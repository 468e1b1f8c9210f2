//@ module
var water
class Biscuit {}
var rum
