//@ rule: attributes.runtime.values
#!pattern = """\d+%(x)"""
class Sample {}
System.print(Sample.attributes.self[null]["pattern"][0]) //> \d+%(x)
