C     case-format: 1
C     clause: 15.9.2
C     dialect: f77
      CHARACTER*2 C, U
      CHARACTER*1 T
      T = 'A'
      C = T
      CALL S(C,(C),U)
      PRINT *, U
      END
      SUBROUTINE S(A,B,R)
      CHARACTER*2 A, R, B
      A = 'XY'
      R = B
      END
