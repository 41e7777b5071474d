C     clause: 15.10.1
C     invalid: 15.10.1 intrinsic-outside-its-domain runtime
C     A negative REAL has no REAL square root.
      X = -4.0
      PRINT *, SQRT(X)
      END
