//@ rule: classes.this.outside-method
class Done {
  me { this }
}
{
  this.me //! compile error
}
