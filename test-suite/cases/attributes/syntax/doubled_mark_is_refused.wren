//@ rule: attributes.syntax.forms
#!!loud //! compile error
class Essay {}
