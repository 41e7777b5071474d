C     clause: 15.10.1
C     invalid: 15.10.1 intrinsic-outside-its-domain runtime
C     The origin has no angle.
      Y = 0.0
      X = 0.0
      PRINT *, ATAN2(Y,X)
      END
