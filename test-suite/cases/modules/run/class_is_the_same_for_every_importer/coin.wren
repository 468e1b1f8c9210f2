//@ module
class Coin {
  construct new() { __struck = (__struck || 0) + 1 }
  static struck { __struck }
}
