"""Problem files: loading them, evaluating their expressions and drawing variants."""
