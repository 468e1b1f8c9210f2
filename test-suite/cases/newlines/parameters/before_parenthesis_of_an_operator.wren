//@ rule: newlines.parameters.after-name
class Pile {
  *(times //! compile error
  ) {}
}
