//@ module
import "./good" for Good
import "./bad" for Bad
