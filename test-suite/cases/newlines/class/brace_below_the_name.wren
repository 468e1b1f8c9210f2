//@ rule: newlines.class.head
class Canoe //! compile error
{
  paddle() {}
}
