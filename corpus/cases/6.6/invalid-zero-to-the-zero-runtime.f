C     clause: 6.6
C     invalid: 6.6 zero-to-the-zero runtime
C     This power is prohibited, though compilers tend to give one.
      I = 0
      J = 0
      PRINT *, I**J
      END
