//@ module
class Bell {
  ring() {}
  ring() {}
}
