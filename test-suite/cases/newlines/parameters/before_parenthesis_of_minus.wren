//@ rule: newlines.parameters.after-name
class Debt {
  -(payment //! compile error
  ) {}
}
