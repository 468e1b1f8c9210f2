//@ rule: classes.super.missing
class Lone {
  construct new() {}
  weight { super } //! runtime error: Object does not implement 'weight'.
}
Lone.new().weight
