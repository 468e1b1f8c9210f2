//@ module
import "./engine" for Elaborate as Simple
