"""Formula trees and an author's LaTeX into the mathematics of a page."""
