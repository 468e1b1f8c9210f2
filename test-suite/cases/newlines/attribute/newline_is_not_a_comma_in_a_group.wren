//@ rule: newlines.attribute.group
#crew(
  cook
  mate //! compile error
)
class Galley {}
