//@ rule: newlines.control.before-body
for (n in 1..2) //! compile error
{
}
