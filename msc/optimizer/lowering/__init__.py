"""Lowering: from source trees and their inferred types to typed trees."""
