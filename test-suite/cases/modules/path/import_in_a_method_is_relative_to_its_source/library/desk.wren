//@ module
class Desk {
  static fetch() {
    import "./book" for Book
    return Book
  }
}
