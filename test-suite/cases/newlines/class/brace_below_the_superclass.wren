//@ rule: newlines.class.head
class Punt is Object //! compile error
{
  pole { 1 }
}
