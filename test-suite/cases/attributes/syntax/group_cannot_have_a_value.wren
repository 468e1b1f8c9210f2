//@ rule: attributes.syntax.forms
#review(needed) = true //! compile error
class Essay {}
