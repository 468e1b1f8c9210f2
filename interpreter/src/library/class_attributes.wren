// What `attributes` gives for a class that has any.
// Spec: class.attributes
class ClassAttributes {
  construct new(own, ofMethods) {
    _own = own
    _ofMethods = ofMethods
  }

  self { _own }
  methods { _ofMethods }

  toString { ["attributes:", _own, " methods:", _ofMethods].join() }
}
