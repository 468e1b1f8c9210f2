//@ rule: grammar.class.form
// The name is not computed.
class "Quoted" {} //! compile error
