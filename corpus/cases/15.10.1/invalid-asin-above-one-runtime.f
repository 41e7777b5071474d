C     clause: 15.10.1
C     invalid: 15.10.1 intrinsic-outside-its-domain runtime
C     No sine is greater than one.
      X = 1.5
      PRINT *, ASIN(X)
      END
