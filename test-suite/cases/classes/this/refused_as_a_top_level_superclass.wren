//@ rule: classes.this.outside-method
// The superclass is evaluated outside the class body.
class Orphan is this {} //! compile error
