//@ rule: grammar.error.brackets
class Wreck {
  depth { 30 } //! compile error