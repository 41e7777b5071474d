C     clause: 6.6
C     invalid: 6.6 zero-to-the-zero folded
C     This power is prohibited, though compilers tend to give one.
      PRINT *, 0**0
      END
