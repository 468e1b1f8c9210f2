//@ rule: newlines.parameters.skipped
class Crate {
  construct sized(
      width,
      height) {
    System.print(width * height)
  }
}
Crate.sized(2, 7) //> 14
