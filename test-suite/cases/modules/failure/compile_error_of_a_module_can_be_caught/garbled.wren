//@ module
class Open {
  method() {
