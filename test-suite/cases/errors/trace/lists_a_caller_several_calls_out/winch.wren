//@ module
class Winch {
  static wind(turns) {
    if (turns == 0) Fiber.abort("Cable snapped.")
    wind(turns - 1)
  }
}
