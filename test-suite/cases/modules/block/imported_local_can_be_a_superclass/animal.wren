//@ module
class Animal {
  describe { "an %(type.name)" }
}
