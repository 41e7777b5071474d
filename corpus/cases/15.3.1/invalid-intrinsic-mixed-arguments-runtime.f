C     clause: 15.3.1
C     invalid: 15.3.1 intrinsic-mixed-arguments runtime
C     MAX does not convert one argument to the type of another.
      DOUBLE PRECISION D
      X = 1.5
      D = 2.0D0
      PRINT *, MAX(X,D)
      END
