C     clause: 6.6.1
C     invalid: 6.6.1 defined-by-unneeded-function runtime
C     L need not be evaluated, so the Z that it would define is
C     undefined afterwards.
      LOGICAL L, M
      X = 2.0
      Z = 0.0
      M = X .GT. 1.0 .OR. L(Z)
      PRINT *, Z
      END
      LOGICAL FUNCTION L(A)
      A = 5.0
      L = .TRUE.
      END
