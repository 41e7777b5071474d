C     clause: 15.10.1
C     invalid: 15.10.1 intrinsic-outside-its-domain folded
C     A negative REAL has no REAL square root.
      PRINT *, SQRT((-4.0))
      END
