//@ rule: attributes.runtime.only-marked
class Plain {}
System.print([Plain.attributes, Object.attributes, Class.attributes, List.attributes])
//> [null, null, null, null]
