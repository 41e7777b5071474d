C     clause: 15.10.1
C     invalid: 15.10.1 intrinsic-outside-its-domain runtime
C     Zero has no logarithm.
      X = 0.0
      PRINT *, LOG(X)
      END
