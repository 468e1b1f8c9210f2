//@ rule: attributes.placement.error-line
{
  #sturdy //! compile error
}
