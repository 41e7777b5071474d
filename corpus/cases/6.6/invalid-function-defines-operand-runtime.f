C     clause: 6.6
C     invalid: 6.6 function-defines-operand runtime
C     G changes X, which the same statement also uses.
      X = 1.0
      Y = G(X)+X
      PRINT *, Y
      END
      FUNCTION G(A)
      A = A+1.0
      G = A
      END
